// `import foldsort;` gives the public names of <foldsort/foldsort.hpp>, but for its macros.
module;

#include <foldsort/foldsort.hpp>

export module foldsort;

// A module discards what it does not name, and our templates look these up only when an importer
// instantiates them. GCC seeks the types that the language itself uses by their names in std.
namespace foldsort::detail::kept {
using std::operator<, std::operator<=>, std::operator==;
} // namespace foldsort::detail::kept
namespace std {
using std::initializer_list, std::partial_ordering, std::strong_ordering, std::weak_ordering;
} // namespace std

export namespace foldsort {
using foldsort::any_table, foldsort::by, foldsort::descending, foldsort::erase, foldsort::erase_if,
    foldsort::failure_handler, foldsort::fixed_list, foldsort::greater, foldsort::less,
    foldsort::order_for, foldsort::projection_for, foldsort::set_failure_handler,
    foldsort::sort_key;

using foldsort::argsort, foldsort::nth_element, foldsort::partial_sort, foldsort::sort,
    foldsort::sorted, foldsort::sorted_unique, foldsort::sorted_unique_v, foldsort::sorted_v,
    foldsort::stable_sort, foldsort::stable_sort_with;

using foldsort::check_order, foldsort::check_permutation, foldsort::check_sorted,
    foldsort::check_sorted_v, foldsort::check_strictly_sorted, foldsort::check_strictly_sorted_v,
    foldsort::check_subset, foldsort::check_subset_v, foldsort::diagnose_subset,
    foldsort::check_unique, foldsort::check_unique_v, foldsort::diagnose_order,
    foldsort::diagnose_permutation, foldsort::diagnose_sorted, foldsort::diagnose_strictly_sorted,
    foldsort::diagnose_unique, foldsort::fault, foldsort::finding;

using foldsort::check_all, foldsort::concat, foldsort::diagnose_all, foldsort::interval_index_v;

using foldsort::case_insensitive_less, foldsort::index_v, foldsort::make_map, foldsort::make_set,
    foldsort::map_view, foldsort::set_view, foldsort::packed_map_v, foldsort::packed_set_v,
    foldsort::sorted_map, foldsort::sorted_map_v, foldsort::sorted_set, foldsort::sorted_set_v,
    foldsort::unique_index_v;
} // namespace foldsort

export namespace foldsort::schemes {
using schemes::all_of, schemes::any_leaf_tree, schemes::any_node_tree, schemes::any_tree,
    schemes::deforested_hylo, schemes::fold, schemes::foldl, schemes::foldr, schemes::height,
    schemes::hylo, schemes::is_balanced, schemes::is_heap, schemes::is_search_tree,
    schemes::leaf_tree, schemes::node_tree, schemes::para, schemes::unfold;
} // namespace foldsort::schemes

export namespace foldsort::derive {
using derive::anti_stable_quick_sort, derive::container, derive::container_t, derive::heap_sort,
    derive::insert, derive::insertion_sort, derive::merge, derive::merge_sort, derive::order_blind,
    derive::quick_sort, derive::sort_left_to_right, derive::sort_right_to_left,
    derive::sort_with_accumulator, derive::stable_merge_sort, derive::to_list;
} // namespace foldsort::derive

export namespace foldsort::laws {
using laws::by_key, laws::check_law, laws::for_all_insertions, laws::for_all_lists,
    laws::for_all_permutations, laws::for_all_trees, laws::insertion, laws::inserts_into,
    laws::inserts_into_any_tree, laws::inserts_into_built, laws::inserts_into_each, laws::same,
    laws::sorts, laws::sorts_sampled, laws::sorts_stably, laws::sorts_stably_sampled,
    laws::starts_empty, laws::tagged, laws::ties, laws::verdict;
} // namespace foldsort::laws
