find_package(benchmark REQUIRED)
find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)
execute_process(COMMAND_ERROR_IS_FATAL ANY WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMAND
  ${Python3_EXECUTABLE} -m runtime_tests.bench.lookup_keys ${PROJECT_BINARY_DIR}/generated)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(bench_${name} ${source})
  target_link_libraries(bench_${name} PRIVATE foldsort_testing benchmark::benchmark)
  target_compile_options(bench_${name} PRIVATE -O2)
endforeach()
