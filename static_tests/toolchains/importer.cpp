// Searches the tables of tables.cppm, and includes nothing.
import tables;

constexpr bool finds(const char* pound, const char* http, int one) {
  return by_name.at(pound).system == 1 && by_name.contains("gram") && !by_name.contains(http) &&
         by_name.lower_bound(http)->name == units[2].name && by_symbol.get_if("oz") == &units[2] &&
         by_grams.get_if(one) == &units[1] && by_any_case.get_if("POUND") == &units[0] &&
         by_both.get_if({one, pound}) == &units[0] && !by_both.contains({one, http}) &&
         by_both.count(one) == 2 && by_falling.get_if(pound) == &units[0] && ports.at(http) == 80 &&
         ports.value_or(pound, one) == 1 && ports.find("ssh")->second == 22 &&
         c_ports.at(http) == 80 && !c_ports.contains(pound) && packed_ports.at(http) == 80 &&
         primes.contains(one + 1) && !primes.contains(one);
}

static_assert(finds("pound", "http", 1));

int main(int argc, char** /*argv*/) { return finds("pound", "http", argc) ? 0 : 1; }
