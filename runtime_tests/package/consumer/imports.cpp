// Each part of the library at run time, in a file that includes nothing.
import foldsort;

namespace {

struct unit {
  const char* name;
  int system;
};
constexpr unit known[]{{"pound", 1}, {"gram", 0}, {"ounce", 1}};

} // namespace

int main(int argc, char** argv) {
  using namespace foldsort;
  fixed_list<int, 100> numbers;
  while (!numbers.full()) numbers.push_back(static_cast<int>(numbers.size()) * 37 % 100 * argc);
  auto stably = numbers;
  const auto copy = sorted(numbers);
  const auto derived = derive::merge_sort::by_hylo(numbers);
  sort(numbers);
  stable_sort(stably);

  constexpr auto key = by(&unit::system, descending(&unit::name));
  constexpr const auto& index = index_v<known, less, key>;
  const bool is_right =
      check_strictly_sorted(numbers) && copy == numbers && stably == numbers &&
      derived == numbers && laws::sorts_stably<3>(stable_sort) && key(known[0]) < key(known[2]) &&
      index.count(argc) == 2 && index.get_if({argc, "ounce"}) == &known[2] &&
      !index_v<known, less, &unit::name>.contains(argv[0]) && sorted_set{3, 1, 2}.contains(argc);
  return is_right ? 0 : 1;
}
