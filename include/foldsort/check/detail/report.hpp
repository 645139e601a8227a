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
#include <foldsort/core/detail/refusal.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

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
  if constexpr (std::is_same_v<T, shown_text>) return value.literal != nullptr;
  return true;
}

constexpr std::size_t rows_involved(fault kind) {
  using enum fault;
  return kind == not_transitive || kind == equivalence_not_transitive             ? 3
         : kind == out_of_order || kind == repeated_key || kind == not_asymmetric ? 2
                                                                                  : 1;
}

template <class Shown>
class report;

template <std::size_t... Nth, class... Parts>
class report<numbered_parts<std::index_sequence<Nth...>, Parts...>> {
public:
  constexpr report() noexcept {} // NOLINT(modernize-use-equals-default): that would zero it.
  report(const report&) = delete;
  report& operator=(const report&) = delete;

  // Says whether all is well. At run time it does no more.
  template <class Comp, class Rows, class Proj>
  constexpr bool note(const finding& found, Rows rows, Proj& proj) {
    using Key = key_t<Proj, row_in<Rows>>;
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && !found) {
      const bool names_later_row_first =
          found.kind == fault::out_of_order || found.kind == fault::repeated_key;
      words_ = detail::words_for<Comp, Key>(found.kind);
      count_ = detail::rows_involved(found.kind);
      row_[0] = names_later_row_first ? found.other_row : found.row;
      row_[1] = names_later_row_first ? found.row : found.other_row;
      row_[2] = found.third_row;
      for (std::size_t i = 0; i != count_; ++i) {
        key_[i] = detail::show(detail::invoke(proj, rows[row_[i]]));
        all_literal_ = (all_literal_ && ... && detail::has_literal(detail::value_in<Nth>(key_[i])));
      }
    }
    return static_cast<bool>(found);
  }

  // A mistake that no row is to blame for.
  constexpr void note(const char* words) { words_ = words; }

  constexpr ~report() {
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && count_ == 0) detail::refuse(words_);
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && count_ != 0)
      all_literal_ ? raise<true>() : raise<!(std::is_same_v<Parts, shown_text> || ...)>();
  }

private:
#define FOLDSORT_DETAIL_KEY(i) detail::printed<AsLiterals>(detail::value_in<Nth>(key_[i]))...
  template <bool AsLiterals>
  constexpr void raise() const {
    if (count_ == 1) FOLDSORT_DETAIL_STOP(words_, FOLDSORT_DETAIL_KEY(0), "in row", row_[0]);
    if (count_ == 2)
      FOLDSORT_DETAIL_STOP(words_, FOLDSORT_DETAIL_KEY(0), FOLDSORT_DETAIL_KEY(1), "in rows",
                           row_[0], row_[1]);
    if (count_ == 3)
      FOLDSORT_DETAIL_STOP(words_, FOLDSORT_DETAIL_KEY(0), FOLDSORT_DETAIL_KEY(1),
                           FOLDSORT_DETAIL_KEY(2), "in rows", row_[0], row_[1], row_[2]);
  }
#undef FOLDSORT_DETAIL_KEY

  std::size_t count_ = 0;
  bool all_literal_ = true;
  const char* words_ = nullptr;
  std::size_t row_[3];
  parts<Parts...> key_[3];
};

template <class Key>
using report_on = report<shown_key<Key>>;

// Arguments that do not fit are left for `accepts` to explain.
template <class Table, class Proj>
struct report_type : std::type_identity<report<parts<>>> {};
template <readable_table Table, projection_for<row_t<Table>> Proj>
struct report_type<Table, Proj> : std::type_identity<report_on<key_t<Proj, row_t<Table>>>> {};

template <class Table, class Proj>
using report_for = typename report_type<Table, Proj>::type;

// For the `_v` forms, whose findings are constants already.
template <class Job>
constexpr bool enforce(const finding& found, report_on<typename Job::key>&& report = {}) {
  auto proj = Job::proj;
  return report.template note<typename Job::comp_type>(found, Job::rows, proj);
}

} // namespace foldsort::detail
