// A row type that is nested in the class which holds the table. Its default member initialisers do
// not exist until that class ends.
#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

namespace {

struct driver {
  struct row {
    int id = 0;
    int retries = 3;
  };
  static constexpr row rows[]{{7, 1}, {2, 5}, {4, 0}};

  static_assert(foldsort::check_unique(rows, foldsort::less, &row::id));
  static constexpr auto by_id = foldsort::index_v<rows, foldsort::less, &row::id>;
  static constexpr auto in_order = foldsort::sorted_v<rows, foldsort::less, &row::id>;
  static constexpr auto distinct = foldsort::sorted_unique(rows, foldsort::less, &row::id);
};

static_assert(driver::by_id.at(2).retries == 5);
static_assert(driver::in_order[1].id == 4 && driver::distinct[2].id == 7);

} // namespace
