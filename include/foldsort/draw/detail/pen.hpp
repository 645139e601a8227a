// Writes text, numbers and escaped labels through an output iterator.
#pragma once

#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>

namespace foldsort::draw::detail {

enum class format { text, dot };

template <format Format, class Out>
class pen {
public:
  constexpr explicit pen(Out out) : out_(std::move(out)) {}
  constexpr Out lift() { return std::move(out_); }

  constexpr void write(char c) {
    *out_ = c;
    ++out_;
  }
  constexpr void write(std::string_view letters) {
    for (const char c : letters) write(c);
  }

  constexpr void number(std::uintmax_t n) {
    if (n >= 10) number(n / 10);
    write(static_cast<char>('0' + n % 10));
  }

  template <class Label>
  constexpr void label(const Label& value) {
    if constexpr (std::is_same_v<Label, char>) {
      escape(value);
    } else if constexpr (std::is_unsigned_v<Label>) {
      number(value);
    } else if constexpr (std::is_integral_v<Label>) {
      const auto bits = static_cast<std::uintmax_t>(std::intmax_t{value});
      if (value < 0) write('-');
      number(value < 0 ? 0 - bits : bits);
    } else if constexpr (std::is_convertible_v<const Label&, std::string_view>) {
      if constexpr (std::is_pointer_v<Label>) {
        if (value == nullptr) return;
      }
      for (const char c : std::string_view(value)) escape(c);
    } else {
      static_assert(!std::is_same_v<Label, Label>,
                    "foldsort::draw: a label must be an integer, a character or text; "
                    "pass a function that makes one from the element");
    }
  }

private:
  // A control character is spelt out, so that it can neither break a line nor drive a terminal.
  // Bytes above 127 pass, for the sake of UTF-8.
  constexpr void escape(char c) {
    constexpr std::string_view backslash = Format == format::dot ? R"(\\)" : R"(\)";
    constexpr std::string_view hex = "0123456789abcdef";
    const auto byte = static_cast<unsigned char>(c);
    if (byte < 0x20 || byte == 0x7F) {
      write(backslash), write('x'), write(hex[byte / 16U]), write(hex[byte % 16U]);
    } else if (c == '\\') {
      write(backslash);
    } else if (c == '"') {
      write(Format == format::dot ? R"(\")" : "\"");
    } else if (c == '&') {
      write(Format == format::dot ? "&amp;" : "&"); // Graphviz reads entities even between quotes.
    } else {
      write(c);
    }
  }

  Out out_;
};

} // namespace foldsort::draw::detail
