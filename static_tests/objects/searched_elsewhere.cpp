#include "sorted_once.hpp"

int main() { return constant_ports.at("dns") == 53 && !constant_ports.contains("ftp") ? 0 : 1; }
