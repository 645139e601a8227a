# Bare-metal images for each processor and path, run under QEMU. The cross compilers are called
# directly, so that the images are part of the host's build.
set(here ${CMAKE_CURRENT_SOURCE_DIR})
include(../codegen/symbols.cmake)

# Sets the variables that describe `processor` to the functions below.
macro(choose processor_name)
  set(processor ${processor_name})
  if(processor STREQUAL rv32)
    set(board riscv)
    set(tools riscv64-unknown-elf)
    set(cpu -march=rv32imac -mabi=ilp32 --specs=picolibcpp.specs)
    set(machine qemu-system-riscv32 -M virt -bios none)
  else()
    set(board arm)
    set(tools arm-none-eabi)
    set(cpu -mcpu=cortex-${processor} -mthumb)
    set(machine qemu-system-arm -M mps2-an386) # A Cortex-M4, which runs an M0's code too.
  endif()
  find_program(${board}_compiler ${tools}-g++ REQUIRED)
  set(run ${machine} -nographic -nic none -semihosting -icount shift=6 -kernel)
  # No C++ library is linked. From the C library come only memcpy and its like.
  set(link ${tools}-g++ ${cpu} -nostdlib -Wl,--gc-sections)
  set(libraries -lc -lgcc)
endmacro()

# Compiles `source` to `object`, with the flags that follow.
function(compile source object)
  add_custom_command(OUTPUT ${object} DEPENDS ${source} DEPFILE ${object}.d VERBATIM
    COMMAND ${tools}-g++ ${cpu} -std=c++20 ${ARGN} -fno-exceptions -fno-rtti
      -ffunction-sections -fdata-sections ${FOLDSORT_WARNINGS} -Wcast-align -Wno-psabi
      -I${PROJECT_SOURCE_DIR}/include -I${PROJECT_SOURCE_DIR}
      -MD -MF ${object}.d -c ${here}/${source} -o ${object})
endfunction()

# Builds an image of `units` and those of the board, with the flags that follow, and runs it.
function(build_and_run image units)
  set(objects)
  foreach(unit ${board} board ${units})
    compile(${unit}.cpp ${image}.${unit}.o ${ARGN})
    list(APPEND objects ${image}.${unit}.o)
  endforeach()
  add_custom_command(OUTPUT ${image}.elf DEPENDS ${objects} ${board}.ld sections.ld VERBATIM
    COMMAND ${link} -L ${here} -T ${here}/${board}.ld ${objects} ${libraries} -o ${image}.elf)
  add_custom_target(firmware.${image} DEPENDS ${image}.elf)
  add_dependencies(firmware firmware.${image})

  add_test(NAME firmware.${image}.runs COMMAND ${run} ${image}.elf)
  set_tests_properties(firmware.${image}.runs PROPERTIES TIMEOUT 120)
endfunction()

function(add_image path optimisation)
  set(image ${processor}.${path})
  build_and_run(${image} "main;probes" ${optimisation} -ffreestanding)
  add_test(NAME firmware.${image}.has_no_heap
    COMMAND ${CMAKE_COMMAND} -DNM=${tools}-nm -DFILE=${image}.elf -DPRESENT=stable_sort_rows
      "-DABSENT=${HEAP_OR_EXCEPTIONS}" -P ${here}/../codegen/check_symbols.cmake)
endfunction()

# A median may take this share of the instructions of std::nth_element.
function(add_median_limits)
  set(lengths 9 16 25)
  set(limits 80 100 110)
  foreach(samples percent IN ZIP_LISTS lengths limits)
    build_and_run(${processor}.median_of_${samples} median
      -O2 -DSAMPLES=${samples} -DMOST_PERCENT=${percent})
  endforeach()
endfunction()

# Each of `functions` in `object`, linked with all that it needs and nothing else, may take `bytes`
# of flash. If the name of a rival function follows, it may take that many more than the rival.
function(add_flash_test name object functions bytes)
  set(command ${link} ${object} ${libraries})
  add_test(NAME firmware.flash.${name}
    COMMAND ${CMAKE_COMMAND} "-DLINK=${command}" -DSIZE=${tools}-size -DFILE=flash.${name}.elf
      "-DFUNCTIONS=${functions}" -DLIMIT=${bytes} -DRIVAL=${ARGN} -P ${here}/check_flash.cmake)
endfunction()

function(add_flash_limit path probe bytes)
  add_flash_test(${processor}.${path}.${probe} ${processor}.${path}.probes.o ${probe} ${bytes})
endfunction()

# At -Os a short range may take no more flash than the hand-written loop. The image itself holds the
# instructions to their limits.
function(add_short_sort_limits container length)
  string(REGEX REPLACE ".*::" "${processor}." image ${container}_of_${length})
  build_and_run(${image} short_sorts -Os -DCONTAINER=${container} -DLENGTH=${length})
  # The length of a list is known only at run time, and so a selection must check its position.
  set(position_check 0)
  if(container MATCHES fixed_list)
    set(position_check 104)
  endif()
  foreach(kind IN ITEMS integers rows)
    add_flash_test(${image}.sorts_of_${kind} ${image}.short_sorts.o
      "sort_${kind};stable_sort_${kind}" 0 loop_${kind})
    if(length LESS_EQUAL 16)
      add_flash_test(${image}.selections_of_${kind} ${image}.short_sorts.o
        "nth_element_${kind};partial_sort_${kind}" ${position_check} loop_${kind})
    endif()
  endforeach()
endfunction()

function(add_size_path_limits sort_bytes)
  add_short_sort_limits(std::array 9)
  add_short_sort_limits(std::array 17)
  add_short_sort_limits(foldsort::fixed_list 16)
  add_short_sort_limits(foldsort::fixed_list 32)

  # The benchmark's own calls, so that these are the figures of docs/performance.md.
  set(object ${processor}.contenders.o)
  compile(../bench/firmware/contenders.cpp ${object} -Os)
  add_custom_target(firmware.${processor}.contenders DEPENDS ${object})
  add_dependencies(firmware firmware.${processor}.contenders)
  add_flash_test(${processor}.any_length.sort ${object} call_sort ${sort_bytes})
  add_flash_test(${processor}.any_length.partial_sort ${object} call_partial_sort
    0 call_std_partial_sort)
endfunction()

# The controller must answer as its hand-written twin does, and each part may take this share of the
# twin's instructions.
function(add_controller_limits percent)
  foreach(version IN ITEMS with_foldsort by_hand)
    build_and_run(${processor}.controller.${version} controller -Os -ffreestanding -DVERSION=${version})
  endforeach()
  add_test(NAME firmware.${processor}.controller.versions_agree
    COMMAND ${CMAKE_COMMAND} "-DRUN=${run}" -DMOST_PERCENT=${percent}
      -DOURS=${processor}.controller.with_foldsort.elf -DTHEIRS=${processor}.controller.by_hand.elf
      -P ${here}/compare_versions.cmake)
endfunction()

add_custom_target(firmware ALL)

choose(m4)
add_image(size -Os)
add_image(speed -O2)
add_median_limits()
add_size_path_limits(136)
add_controller_limits(130)
add_flash_test(m4.controller m4.controller.with_foldsort.controller.o whole 840)
add_flash_limit(size sort_rows 200)
add_flash_limit(size stable_sort_rows 700)
add_flash_limit(size sort_short_list 48)
add_flash_limit(size stable_sort_tasks 400)
add_flash_limit(speed sort_rows 900)
add_flash_limit(speed stable_sort_rows 1400)
add_flash_limit(speed nth_element_rows 1400)
add_flash_limit(speed partial_sort_rows 1400)

choose(m0)
add_image(speed -O2)
build_and_run(m0.packed.size packed -Os)
build_and_run(m0.packed.speed packed -O2)

if(FOLDSORT_FIRMWARE_RISCV)
  choose(rv32)
  add_image(size -Os)
  add_image(speed -O2)
  add_median_limits()
  add_size_path_limits(208)
endif()
