// Probes with ideas of their own. Each has some `values`, and says what the manual makes of one:
// `meaning` is either a plain number or view, or the probe itself, if its own operator decides.
#pragma once

#include "runtime_tests/combinations/level.hpp"

#include <compare>
#include <cstddef>
#include <string_view>

namespace combinations::awkward {

struct by_own_operator {
  static constexpr const auto& meaning(const auto& probe) { return probe; }
};

// Probes for the keys -3, 0, 2, 3, 7 and 40.

struct fixed_point : by_own_operator {
  static constexpr const char* name = "converts to int, with a member <=>";
  struct probe {
    constexpr operator int() const { return halves / 2; }
    constexpr auto operator<=>(int key) const { return halves <=> 2 * key; }
    int halves;
  };
  static constexpr probe values[]{{5}, {4}, {-7}, {80}};
};

struct tolerant_number : by_own_operator {
  static constexpr const char* name = "converts to int, with a more tolerant friend <";
  struct probe {
    constexpr operator int() const { return number; }
    friend constexpr bool operator<(int key, probe near) { return key < near.number - 1; }
    friend constexpr bool operator<(probe near, int key) { return near.number + 1 < key; }
    int number;
  };
  static constexpr probe values[]{{1}, {2}, {5}, {39}};
};

struct number_with_plus {
  static constexpr const char* name = "converts to double, with its own unary +";
  struct probe {
    constexpr operator double() const { return number; }
    constexpr int operator+() const { return static_cast<int>(number); }
    double number;
  };
  static constexpr probe values[]{{2.5}, {2}, {-3.5}};
  static constexpr double meaning(probe given) { return given.number; }
};

inline constexpr list<fixed_point, tolerant_number, number_with_plus> number_probes;

// Probes for the keys "apple", "apricot", "get", "getter" and "put".

struct prefix_by_member : by_own_operator {
  static constexpr const char* name = "converts to a view, with a member <=> by prefix";
  struct probe {
    constexpr operator std::string_view() const { return start; }
    constexpr auto operator<=>(std::string_view key) const {
      return start <=> key.substr(0, start.size());
    }
    std::string_view start;
  };
  static constexpr probe values[]{{"ap"}, {"get"}, {"q"}};
};

struct prefix_by_friend : by_own_operator {
  static constexpr const char* name = "converts to a view, with a friend < by prefix";
  struct probe {
    constexpr operator std::string_view() const { return start; }
    friend constexpr bool operator<(std::string_view key, probe p) { return p.cut(key) < p.start; }
    friend constexpr bool operator<(probe p, std::string_view key) { return p.start < p.cut(key); }
    constexpr std::string_view cut(std::string_view key) const {
      return key.substr(0, start.size());
    }
    std::string_view start;
  };
  static constexpr probe values[]{{"ap"}, {"get"}, {"q"}};
};

// What `inherited_view` and `buffer` have in their first few characters.
inline constexpr char unterminated[]{'g', 'e', 't', 't', 'e', 'r'};
inline constexpr char with_a_zero[]{'g', 'e', 't', '\0', 'x'};

struct inherited_view {
  static constexpr const char* name = "derived from a view";
  struct probe : std::string_view {};
  static constexpr probe values[]{{{unterminated, 3}}, {{with_a_zero, 5}}, {"ap"}};
  static constexpr std::string_view meaning(probe given) { return given.substr(); }
};

struct only_data_and_size {
  static constexpr const char* name = "has only data() and size()";
  struct probe {
    constexpr const char* data() const { return first; }
    constexpr long size() const { return count; }
    const char* first;
    long count;
  };
  static constexpr probe values[]{{unterminated, 3}, {unterminated, 6}, {nullptr, 0}};
  static constexpr std::string_view meaning(probe given) {
    return {given.first, static_cast<std::size_t>(given.count)};
  }
};

struct buffer : only_data_and_size {
  static constexpr const char* name = "has data() and size(), and converts to const char*";
  struct probe : only_data_and_size::probe {
    constexpr operator const char*() const { return first; }
  };
  static constexpr probe values[]{{{"get /x", 3}}, {{with_a_zero, 5}}, {{unterminated, 6}}};
};

inline constexpr list<prefix_by_member, prefix_by_friend, inherited_view, only_data_and_size,
                      buffer>
    text_probes;

} // namespace combinations::awkward
