# Matches the demangled symbols of a heap and of exception support.
string(JOIN "|" HEAP_OR_EXCEPTIONS
  "operator new" "operator delete" " _?(malloc|calloc|realloc|free|sbrk)(_r)?$"
  "__cxa_" "_Unwind_" "personality" "unwind_cpp" "terminate" "std::__throw_" "typeinfo")
