// Turns a finding into a compile error.
//
// A compiler lists the arguments of every call in progress, and one of ours may be a whole table.
// So a call only notes its finding, in an argument that it takes by default. That argument's
// destructor raises the error, when the call is over.
#pragma once

#include <foldsort/check/detail/shown_key.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// What is handed to the compiler for one part of a key. Only text has two forms.
template <bool AsLiteral, class T>
constexpr auto printed(const T& value) {
  if constexpr (!std::is_same_v<T, shown_text>) {
    return value;
  } else if constexpr (AsLiteral) {
    return value.literal;
  } else {
    return value.copy;
  }
}

template <class T>
constexpr bool has_literal([[maybe_unused]] const T& value) {
  if constexpr (std::is_same_v<T, shown_text>) {
    return value.literal != nullptr;
  } else {
    return true;
  }
}

template <std::size_t... Nth, class... Parts>
constexpr bool
has_literals([[maybe_unused]] const numbered_parts<std::index_sequence<Nth...>, Parts...>& key) {
  return (detail::has_literal(detail::value_in<Nth>(key)) && ...);
}

constexpr std::size_t rows_involved(fault kind) {
  using enum fault;
  return kind == not_transitive || kind == equivalence_not_transitive             ? 3
         : kind == out_of_order || kind == repeated_key || kind == not_asymmetric ? 2
                                                                                  : 1;
}

#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
#pragma GCC diagnostic ignored "-Wdouble-promotion"
#endif

// Each P is one `part` of a shown key.
template <class... P>
class report {
public:
  constexpr report() noexcept {} // NOLINT(modernize-use-equals-default): that would zero it.
  report(const report&) = delete;
  report& operator=(const report&) = delete;

  // Says whether all is well. At run time it does no more. `words` replace those of the fault.
  template <class Comp, class Rows, class Proj>
  constexpr bool note(const finding& found, Rows rows, Proj& proj, const char* words = nullptr) {
    using Key = key_t<Proj, row_in<Rows>>;
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && is_fault(found)) {
      const bool names_later_row_first =
          found.kind == fault::out_of_order || found.kind == fault::repeated_key;
      words_ =
          words != nullptr ? words : detail::words_for(found.kind, answers_with_number<Comp, Key>);
      count_ = detail::rows_involved(found.kind);
      row_[0] = names_later_row_first ? found.other_row : found.row;
      row_[1] = names_later_row_first ? found.row : found.other_row;
      row_[2] = found.third_row;
      for (std::size_t i = 0; i != count_; ++i) {
        key_[i] = shown<Key>::of(detail::invoke(proj, rows[row_[i]]));
        all_literal_ = all_literal_ && detail::has_literals(key_[i]);
      }
    }
#ifdef __NVCC__ // It crashes on our destructor in a variable template, so its error comes at once.
    stop_if_noted();
#endif
    return static_cast<bool>(found);
  }

  // Raises the error. The calls are written out, with short names, because the compiler would print
  // a note for each helper or macro on the way, and Clang quotes the line that fails. The first
  // call that is reached ends the evaluation.
#ifdef __NVCC__
  constexpr void stop_if_noted() const {
#else
  constexpr ~report() {
#endif
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || count_ == 0) return;
    const char *const w = words_, *const in = count_ == 1 ? "in row" : "in rows";
    const std::size_t a = row_[0], b = row_[1], c = row_[2], n = count_;
#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
    if (all_literal_) {
      if (n == 1) __builtin_printf(w, key<P>(0)..., in, a);
      if (n == 2) __builtin_printf(w, key<P>(0)..., key<P>(1)..., in, a, b);
      __builtin_printf(w, key<P>(0)..., key<P>(1)..., key<P>(2)..., in, a, b, c);
    }
    if (n == 1) __builtin_printf(w, copy<P>(0)..., in, a);
    if (n == 2) __builtin_printf(w, copy<P>(0)..., copy<P>(1)..., in, a, b);
    __builtin_printf(w, copy<P>(0)..., copy<P>(1)..., copy<P>(2)..., in, a, b, c);
#else
    if (all_literal_) {
      if (n == 1) stop(w, key<P>(0)..., in, a);
      if (n == 2) stop(w, key<P>(0)..., key<P>(1)..., in, a, b);
      stop(w, key<P>(0)..., key<P>(1)..., key<P>(2)..., in, a, b, c);
    }
    if (n == 1) stop(w, copy<P>(0)..., in, a);
    if (n == 2) stop(w, copy<P>(0)..., copy<P>(1)..., in, a, b);
    stop(w, copy<P>(0)..., copy<P>(1)..., copy<P>(2)..., in, a, b, c);
#endif
  }

private:
  // A part of the i-th key: with text as the literal that it is, or as a copy.
  template <class Part>
  [[nodiscard]] constexpr auto key(std::size_t i) const {
    return detail::printed<true>(static_cast<const Part&>(key_[i]).value);
  }
  template <class Part>
  [[nodiscard]] constexpr auto copy(std::size_t i) const {
    return detail::printed<false>(static_cast<const Part&>(key_[i]).value);
  }

  std::size_t count_ = 0;
  bool all_literal_ = true;
  const char* words_;
  std::size_t row_[3];
  parts<decltype(P::value)...> key_[3];
};

#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
#pragma GCC diagnostic pop
#endif

template <class Shown>
struct report_of;
template <std::size_t... Nth, class... Parts>
struct report_of<numbered_parts<std::index_sequence<Nth...>, Parts...>>
    : std::type_identity<report<part<Nth, Parts>...>> {};

template <class Key>
using report_on = typename report_of<shown_key<std::remove_const_t<Key>>>::type;

// Arguments that do not fit are left for `accepts` to explain.
template <class Table, class Proj>
struct report_type : std::type_identity<report<>> {};
template <readable_table Table, projection_for<row_t<Table>> Proj>
struct report_type<Table, Proj> : std::type_identity<report_on<key_t<Proj, row_t<Table>>>> {};

template <class Table, class Proj>
using report_for = typename report_type<Table, Proj>::type;

// Notes a finding about the table of a job, for the `_v` forms.
template <class Job, class Report>
constexpr bool enforce(const finding& found, Report& report) {
  auto proj = Job::proj;
  return report.template note<typename Job::comp_type>(found, Job::rows, proj);
}

// `passed<check()>` makes the check a template argument. If that fails Clang prints one error; for
// a variable's initialiser it would print two.
template <bool Verdict>
inline constexpr bool passed = Verdict;

template <const auto& Table, auto Proj = identity{}>
using report_in =
    report_for<std::remove_cvref_t<decltype(Table)>, std::remove_cvref_t<decltype(Proj)>>;

} // namespace foldsort::detail
