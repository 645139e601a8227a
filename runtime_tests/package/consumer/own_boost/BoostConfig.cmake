# The system's Boost, marked so that a program can tell that it came this way.
add_library(Boost::headers INTERFACE IMPORTED)
target_compile_definitions(Boost::headers INTERFACE HAS_OWN_BOOST)
