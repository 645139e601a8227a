// The address of `sort` keeps its symbol in the program, and that names the path of the module.
import foldsort;

int main(int argc, char**) {
  const auto* volatile sort = &foldsort::sort;
  int numbers[]{3, argc, 2};
  (*sort)(numbers);
  return numbers[0] == 1 ? 0 : 1;
}
