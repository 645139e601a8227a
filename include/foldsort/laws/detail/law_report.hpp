// Shows a counterexample in a compile error. As in check/detail/report.hpp, a destructor raises the
// error once the call is over, so that the compiler does not list the call's arguments.
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/trees.hpp>
#include <foldsort/schemes/concepts.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::laws::detail {

template <class Values>
concept list_of_tagged = requires(const Values& values) {
  requires std::is_same_v<std::remove_cvref_t<decltype(*std::begin(values))>, tagged>;
};

template <class Values>
concept tree_of_tagged =
    schemes::any_tree<Values> && std::is_same_v<typename Values::value_type, tagged>;

// What holds the elements of a case.
template <class Case>
struct container_in : std::type_identity<Case> {};
template <class Values>
struct container_in<insertion<Values>> : std::type_identity<Values> {};

template <class Case, class Values = typename container_in<Case>::type>
constexpr const char* words_for_case() {
  if constexpr (std::is_same_v<Case, Values>) {
    return tree_of_tagged<Values>
               ? "foldsort: counterexample: this tree of {key, tag}, in pre-order (-1 is empty, -2 "
                 "a branch):"
           : list_of_tagged<Values> ? "foldsort: counterexample: this list of {key, tag}:"
                                    : "foldsort: counterexample:";
  } else {
    return tree_of_tagged<Values>
               ? "foldsort: counterexample: insert this {key, tag} into the tree after it, in "
                 "pre-order (-1 is empty, -2 a branch):"
               : "foldsort: counterexample: insert this {key, tag} into what comes after it:";
  }
}

#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
#pragma GCC diagnostic ignored "-Wdouble-promotion"
#endif

// A container that is neither a list nor a tree is shown as a check shows a key, in the parts P.
template <class... P>
class law_report {
public:
  constexpr law_report() noexcept {} // NOLINT(modernize-use-equals-default): that would zero it.
  law_report(const law_report&) = delete;
  law_report& operator=(const law_report&) = delete;

  template <class Case>
  constexpr void note(const Case& counterexample, std::size_t number) {
    words_ = detail::words_for_case<Case>();
    number_ = number;
    add(counterexample);
#ifdef __NVCC__ // It cannot take the destructor, so its error comes at once.
    way_to_show()(*this);
#endif
  }

#ifndef __NVCC__
  constexpr ~law_report() {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || words_ == nullptr) return;
    way_to_show()(*this);
  }
#endif

private:
  // More would take the error beyond 2 KB.
  static constexpr std::size_t most_shown = 12;
  static constexpr tagged empty_mark{-1, -1}, branch_mark{-2, -2};

  constexpr void add(const tagged& element) {
    if (count_ < most_shown) elements_[count_] = element;
    ++count_;
  }

  template <class Values>
  constexpr void add(const insertion<Values>& sample) {
    add(sample.element);
    add(sample.into);
  }

  template <class Values>
  constexpr void add(const Values& values) {
    if constexpr (tree_of_tagged<Values>) {
      add_subtree(values.root());
    } else if constexpr (list_of_tagged<Values>) {
      for (const tagged& element : values) add(element);
    } else {
      other_ = foldsort::detail::shown<Values>::of(values);
    }
  }

  // Each level adds an element, so the recursion ends with the room.
  template <class Subtree>
  constexpr void add_subtree(Subtree at) {
    if (count_ > most_shown) return;
    if (at.empty()) return add(empty_mark);
    if constexpr (requires { at.is_leaf(); }) {
      if (at.is_leaf()) return add(at.label());
      add(branch_mark);
    } else {
      add(at.label());
    }
    add_subtree(at.left());
    add_subtree(at.right());
  }

  // The instance of `show` that has an argument for each element. Each call in progress would add
  // to the error, so this one is over before that one begins.
  template <int... Nth>
  constexpr auto way_to_show() const -> void (*)(const law_report&) {
    if constexpr (sizeof...(Nth) != most_shown) {
      if (count_ != sizeof...(Nth)) return way_to_show<Nth..., sizeof...(Nth)>();
    }
    return &law_report::show<Nth...>;
  }

  template <int... Nth>
  static constexpr void show(const law_report& it) {
    const char* const end = it.count_ > most_shown ? "and more, in case" : "in case";
#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
    __builtin_printf(it.words_, it.elements_[Nth]..., it.other<P>()..., end, it.number_);
#else
    using foldsort::detail::stop;
    stop(it.words_, it.elements_[Nth]..., it.other<P>()..., end, it.number_);
#endif
  }

  template <class Part>
  [[nodiscard]] constexpr auto other() const {
    return foldsort::detail::printed<false>(static_cast<const Part&>(other_).value);
  }

  const char* words_ = nullptr;
  std::size_t count_ = 0;
  std::size_t number_;
  tagged elements_[most_shown];
  foldsort::detail::parts<decltype(P::value)...> other_;
};

#if FOLDSORT_DETAIL_STOPS_AT_PRINTF
#pragma GCC diagnostic pop
#endif

template <class... P>
law_report<P...> law_report_like(const foldsort::detail::report<P...>&);

template <class Values>
struct law_report_type {
  using type = decltype(detail::law_report_like(foldsort::detail::report_on<Values>{}));
};
template <class Values>
  requires list_of_tagged<Values> || tree_of_tagged<Values> || std::is_same_v<Values, tagged>
struct law_report_type<Values> : std::type_identity<law_report<>> {};

template <class Case>
using law_report_on = typename law_report_type<typename container_in<Case>::type>::type;

} // namespace foldsort::laws::detail
