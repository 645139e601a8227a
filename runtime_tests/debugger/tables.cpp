// Tables for gdb to print. expected.txt has what it must show when `main` calls `stop`.
#include <foldsort/core.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <functional>
#include <span>
#include <string_view>
#include <utility>

struct item {
  int id;
  char grade;
};

struct band {
  int first, last;
};

inline constexpr band bands[]{{20, 29}, {2, 3}, {0, 9}};
inline constexpr item items[]{{3, 'a'}, {1, 'c'}, {2, 'b'}};
inline constexpr std::pair<const char*, int> words[]{{"two", 2}, {"one", 1}, {"", 0}};
inline constexpr std::array<std::u16string_view, 2> wide{u"b", u"a"};
inline constexpr std::array<int, 0> nothing{};
inline constexpr std::array rising{1, 2, 3};
inline constexpr foldsort::fixed_list<int, 8> listed{9, 7};
constexpr std::span<const item> some{items, 2};
constexpr std::array internal{5, 4};

struct own_range {
  [[nodiscard]] constexpr const int* begin() const { return numbers + 1; }
  [[nodiscard]] constexpr const int* end() const { return numbers + 3; }
  int numbers[3];
};
inline constexpr own_range own{{0, 8, 9}};

namespace outer {
inline constexpr std::array numbers{30, 10, 20};
template <int A, int B>
struct holder {
  static constexpr std::array numbers{A, B};
};
} // namespace outer

namespace {
constexpr std::array unnamed{7, 6};
}

// Declared as the manual declares them.
inline constexpr auto map = foldsort::make_map<int, char>({{2, 'b'}, {1, 'a'}});
inline constexpr auto set = foldsort::make_set({5, 3, 4, 1, 2}, foldsort::greater);
inline constexpr auto empty_map = foldsort::make_map<int, char>({});
inline constexpr auto large_set = foldsort::sorted_set_v<outer::numbers>;
inline constexpr foldsort::map_view map_view = map;
inline constexpr foldsort::set_view set_view = set;
inline constexpr foldsort::set_view<int> empty_view;
inline constexpr auto packed_map = foldsort::packed_map_v<words>;
inline constexpr auto packed_set = foldsort::packed_set_v<wide>;
inline constexpr auto packed_numbers = foldsort::packed_set_v<outer::numbers>;
inline constexpr auto empty_packed = foldsort::packed_set_v<nothing>;
inline constexpr auto by_id = foldsort::index_v<items, {}, &item::id>;
inline constexpr auto by_grade = foldsort::index_v<items, {}, &item::grade>;
inline constexpr auto by_two = foldsort::index_v<items, {}, foldsort::by(&item::grade, &item::id)>;
inline constexpr auto by_lambda = foldsort::index_v<items, {}, [](const item& x) { return -x.id; }>;
inline constexpr auto in_order = foldsort::index_v<rising>;
inline constexpr auto in_namespace = foldsort::unique_index_v<outer::numbers>;
inline constexpr auto in_class = foldsort::index_v<outer::holder<2, 1>::numbers>;
inline constexpr auto of_internal = foldsort::index_v<internal>;
inline constexpr auto of_unnamed = foldsort::index_v<unnamed>;
inline constexpr auto of_list = foldsort::index_v<listed>;
inline constexpr auto of_span = foldsort::index_v<some, {}, &item::id>;
inline constexpr auto of_struct = foldsort::index_v<own, foldsort::greater>;
inline constexpr auto empty_index = foldsort::index_v<nothing>;
inline constexpr auto by_twin_lambda =
    foldsort::index_v<items, {}, [](const item& x) { return x.id; }>;
inline constexpr auto of_set = foldsort::index_v<set>;
inline constexpr auto intervals = foldsort::interval_index_v<bands, &band::first, &band::last>;
inline constexpr auto intervals_in_order =
    foldsort::interval_index_v<rising, std::identity{}, std::identity{}>;

// The program reads each table, as a real one would. A compiler need not emit what is never read.
void read(const auto& table) {
  for ([[maybe_unused]] const auto& row : table) {
  }
}

void read_all(const auto&... tables) { (read(tables), ...); }

inline void stop() {}

int main() {
  const auto copy = packed_map;
  static constexpr std::array local{2, 1};
  const auto of_local = foldsort::index_v<local>;
  const foldsort::fixed_list<foldsort::fixed_list<int, 4>, 4> nested{{1}, {2, 3}};
  const foldsort::fixed_list<int, 100> list{1, 2, 3};
  const foldsort::fixed_list<int, 0> no_room;
  stop();
  read_all(map, set, empty_map, large_set, map_view, set_view, empty_view, packed_map, packed_set,
           packed_numbers, empty_packed, by_id, by_grade, by_two, by_lambda, in_order, in_namespace,
           in_class, of_internal, of_unnamed, of_list, of_span, of_struct, empty_index, of_local,
           nested, list, no_room, by_twin_lambda, of_set, intervals, intervals_in_order, copy);
}
