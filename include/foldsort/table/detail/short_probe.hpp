// A probe of up to sixteen bytes, as two words. It is hashed and compared with no branch that
// depends on it: with half the probes missing, mispredicted branches would take most of the time.
#pragma once

#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/select.hpp>
#include <foldsort/table/detail/directory/kept_text.hpp>
#include <foldsort/table/detail/directory/text_hash.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::detail {

template <class Comp, class Letters, class Directory>
class short_probe {
  using Char = character_of<Letters>;
  static constexpr std::size_t four = units_in<Char, 4>, full = block_size<Char>;
  static constexpr bool is_kept = requires(Directory all) { all.words; };

  // A key that is not kept must be read as well. Few keys of a large table are tiny, so there a
  // branch costs less than to allow for them twice.
  static constexpr bool takes_tiny = is_kept || Directory::size <= threshold(128, 10);

public:
  // A longer probe will do if no key is as long: its size then tells it from all of them.
  FOLDSORT_DETAIL_INLINE static constexpr bool suits(const Directory& directory, std::size_t size) {
    return takes_tiny ? !directory.lengths.has_over_16 || size <= full : size - four <= full - four;
  }

  FOLDSORT_DETAIL_INLINE constexpr short_probe(const Directory& directory, text<Char> letters,
                                               bool is_null)
      : directory_(directory), letters_(letters), is_null_(is_null), words_(read(letters.data)) {}

  [[nodiscard]] FOLDSORT_DETAIL_INLINE constexpr std::uint64_t as_word() const {
    return detail::hash_block(words_, letters_.size);
  }

  // What the directory has not kept of the key is read from the row. If their sizes differ, the
  // probe is read again in its place.
  template <class Key>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE constexpr bool matches(std::size_t place,
                                                              const Key& key) const {
    if constexpr (has_sort_key<Key>) {
      return matches(place, sort_key<Key>{}(key));
    } else {
      const std::size_t sizes = size_difference(place, key);
      block own{};
      if (!keeps_middles() && (!is_kept || directory_.lengths.has_over_8))
        own = read(detail::select<const Char*>(sizes == 0, first_of(key), letters_.data));
      if constexpr (is_kept) own.ends = directory_.words.at[place];
      if constexpr (keeps_middles())
        own.middle =
            directory_.lengths.has_over_8 ? directory_.words.at[Directory::size + place] : 0;
      return (sizes | detail::difference(own, words_)) == 0;
    }
  }

private:
  static consteval bool keeps_middles() {
    return requires { requires Directory::keeps_middles; };
  }

  // As many characters as the probe has.
  FOLDSORT_DETAIL_INLINE constexpr block read(const Char* first) const {
    return detail::fold_case<folds_case<Comp>, Char>(
        takes_tiny ? detail::branchless_block(first, letters_.size, directory_.lengths)
                   : detail::by_fours(first, letters_.size - four, directory_.lengths.has_over_8));
  }

  template <class Key>
  FOLDSORT_DETAIL_INLINE static constexpr const Char* first_of(const Key& key) {
    if constexpr (c_string<Key>) {
      return key;
    } else {
      return key.data();
    }
  }

  // Zero if the two have one size, and both or neither are null.
  template <class Key>
  FOLDSORT_DETAIL_INLINE constexpr std::size_t size_difference([[maybe_unused]] std::size_t place,
                                                               const Key& key) const {
    if constexpr (c_string<Key> && is_kept) {
      return std::size_t{directory_.sizes.at[place]} ^ detail::size_code(letters_.size, is_null_);
    } else {
      return (detail::text_of(key).size ^ letters_.size) |
             std::size_t{detail::is_null(key) != is_null_};
    }
  }

  const Directory& directory_;
  text<Char> letters_;
  bool is_null_;
  block words_;
};

} // namespace foldsort::detail
