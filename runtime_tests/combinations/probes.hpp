// The probes. Each says what type it has for a part of a key; other parts keep their own.
#pragma once

#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/samples.hpp"
#include "runtime_tests/combinations/values.hpp"

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>

namespace combinations {

// What the projection makes of a row.
struct own_key {
  static constexpr level about{"its own keys", own_probes};
};

template <label Name, class Number>
struct number_probe {
  static constexpr level about{Name.text, foreign_probes, a_number};
  template <class Part>
  using type = std::conditional_t<number<Part>, Number, Part>;
};

template <label Name, template <class> class Text>
struct text_probe {
  static constexpr level about{Name.text, foreign_probes, some_text};
  template <class Part>
  using type = std::conditional_t<text<Part>, Text<unit_t<Part>>, Part>;
};

struct array_probe {
  static constexpr level about{"std::array probes", foreign_probes, an_array};
  template <class Part>
  using type = std::conditional_t<array<Part>, std::array<unit_t<Part>, std::extent_v<Part>>, Part>;
};

template <class Char>
using pointer_to = const Char*;
template <class Char>
using three_of = Char[3];
template <class Char>
using view_of = std::basic_string_view<Char>;
template <class Char>
using string_of = std::basic_string<Char>;
template <class Char>
using null_for = std::nullptr_t;

inline constexpr list<
    own_key, number_probe<"char probes", char>, number_probe<"int probes", int>,
    number_probe<"int64_t probes", std::int64_t>, number_probe<"uint64_t probes", std::uint64_t>,
    number_probe<"float probes", float>, number_probe<"double probes", double>,
    number_probe<"enum : uint32_t probes", unscoped_unsigned>,
    number_probe<"atomic<unsigned> probes", std::atomic<unsigned>>,
    text_probe<"C string probes", pointer_to>, text_probe<"character array probes", three_of>,
    text_probe<"view probes", view_of>, text_probe<"string probes", string_of>,
    text_probe<"nullptr probes", null_for>, array_probe>
    probes;

// How the parts of a probe are passed.
enum class passing { whole, braced, first_part };
struct form {
  level about;
  passing how;
};
inline constexpr form forms[]{
    {{"whole", whole_probes}, passing::whole},
    {{"in braces", 0, several_parts | foreign_probes}, passing::braced},
    {{"first part alone", 0, several_parts | foreign_probes}, passing::first_part}};

} // namespace combinations
