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
  # No C++ library is linked. From the C library come only memcpy and its like.
  set(link ${tools}-g++ ${cpu} -nostdlib -Wl,--gc-sections)
  set(libraries -lc -lgcc)
endmacro()

# Builds an image of `units` and those of the board, with the flags that follow, and runs it.
function(build_and_run image units)
  set(objects)
  foreach(unit ${board} board ${units})
    set(object ${image}.${unit}.o)
    add_custom_command(OUTPUT ${object} DEPENDS ${unit}.cpp DEPFILE ${object}.d VERBATIM
      COMMAND ${tools}-g++ ${cpu} -std=c++20 ${ARGN} -fno-exceptions -fno-rtti
        -ffunction-sections -fdata-sections ${FOLDSORT_WARNINGS} -Wcast-align -Wno-psabi
        -I${PROJECT_SOURCE_DIR}/include -I${PROJECT_SOURCE_DIR}
        -MD -MF ${object}.d -c ${here}/${unit}.cpp -o ${object})
    list(APPEND objects ${object})
  endforeach()
  add_custom_command(OUTPUT ${image}.elf DEPENDS ${objects} ${board}.ld sections.ld VERBATIM
    COMMAND ${link} -L ${here} -T ${here}/${board}.ld ${objects} ${libraries} -o ${image}.elf)
  add_custom_target(firmware.${image} DEPENDS ${image}.elf)
  add_dependencies(firmware firmware.${image})

  add_test(NAME firmware.${image}.runs
    COMMAND ${machine} -nographic -nic none -semihosting -icount shift=6 -kernel ${image}.elf)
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

# Links one function of probes.cpp with all that it needs, and nothing else.
function(add_flash_limit path probe bytes)
  set(file ${path}.${probe}.elf)
  set(command ${link} -Wl,--entry=${probe},--require-defined=${probe} m4.${path}.probes.o ${libraries}
    -o ${file})
  add_test(NAME firmware.flash.${path}.${probe}
    COMMAND ${CMAKE_COMMAND} "-DLINK=${command}" -DSIZE=${tools}-size -DFILE=${file}
      -DLIMIT=${bytes} -P ${here}/check_flash.cmake)
endfunction()

add_custom_target(firmware ALL)

choose(m4)
add_image(size -Os)
add_image(speed -O2)
add_median_limits()
add_flash_limit(size sort_rows 200)
add_flash_limit(size stable_sort_rows 700)
add_flash_limit(size sort_short_list 250)
add_flash_limit(size stable_sort_tasks 400)
add_flash_limit(speed sort_rows 900)
add_flash_limit(speed stable_sort_rows 1400)
add_flash_limit(speed nth_element_rows 1400)
add_flash_limit(speed partial_sort_rows 1400)

choose(m0)
add_image(speed -O2)

if(FOLDSORT_FIRMWARE_RISCV)
  choose(rv32)
  add_image(size -Os)
  add_image(speed -O2)
  add_median_limits()
endif()
