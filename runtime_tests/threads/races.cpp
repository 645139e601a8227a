// What the reference says of threads, for ThreadSanitizer: a lookup reads no value but the one that
// it returns. With an argument, the reader also asks for a value that is being written.
#include <foldsort/table.hpp>

#include <string_view>
#include <thread>
#include <type_traits>

namespace {

// Once the optimiser has seen a key, it may take the table for a constant one.
template <class Map, class Key>
[[gnu::noinline]] int value_after_a_look(const Map& map, Key key) {
  if constexpr (std::is_integral_v<Key>) {
    if (map.begin()->first != 1) return 0;
  }
  return map.value_or(key, -1);
}

// It knows all that a new view has in itself.
template <class Map, class Key>
[[gnu::noinline]] int value_through_a_new_view(const Map& map, Key key) {
  return foldsort::map_view(map).value_or(key, -1);
}

// One thread writes the value of every key but `kept`, while this one looks all round them.
template <class Map, class Key>
bool can_be_shared(Map map, Key kept, const auto& misses, bool reads_a_written_value) {
  const Map before = map;
  std::thread writer([&] {
    for (const auto& row : before)
      if (row.first != kept) ++map.at(row.first);
  });

  const foldsort::map_view view = map;
  bool is_right = map.value_or(kept, -1) == before.at(kept) && view.at(kept) == before.at(kept);
  for (const Key miss : misses)
    is_right = is_right && map.value_or(miss, -1) == -1 && view.value_or(miss, -1) == -1 &&
               value_after_a_look(map, miss) == -1 && value_after_a_look(view, miss) == -1 &&
               value_through_a_new_view(map, miss) == -1 && map.get_if(miss) == nullptr &&
               map.count(miss) == 0;
  for (const auto& row : before)
    is_right = is_right && map.find(row.first) == map.lower_bound(row.first) &&
               view.contains(row.first) && view.get_if(row.first) == &map.at(row.first);
  if (reads_a_written_value) is_right = is_right && map.value_or(before.back().first, -1) > 0;
  writer.join();
  return is_right;
}

} // namespace

int main(int argc, char** /*argv*/) {
  using foldsort::make_map;
  using std::string_view;
  const bool races = argc > 1;
  constexpr int numbers[]{-1, 0, 9, 11, 12, 13, 14, 15, 16, 1000};
  constexpr string_view words[]{"", "ab", "gut", "pat", "zzz"};
  const auto bisected = make_map<int, int>({{1, 1}, {5, 2}});
  const auto consecutive = make_map<int, int>({{1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}});
  const auto hashed = make_map<int, int>({{1, 1}, {5, 2}, {70, 3}, {300, 4}, {999, 5}});
  const auto of_text = make_map<string_view, int>({{"get", 1}, {"put", 2}, {"head", 3}});
  return can_be_shared(bisected, 1, numbers, races) &&
                 can_be_shared(consecutive, 1, numbers, races) &&
                 can_be_shared(hashed, 1, numbers, races) &&
                 can_be_shared(of_text, string_view("get"), words, races)
             ? 0
             : 1;
}
