# A bare-metal Cortex-M4 image for each path, run under QEMU. The cross compiler is called directly,
# so that the image is part of the host's build.
find_program(ARM_CXX arm-none-eabi-g++ REQUIRED)
find_program(ARM_NM arm-none-eabi-nm REQUIRED)
find_program(ARM_SIZE arm-none-eabi-size REQUIRED)
find_program(QEMU qemu-system-arm REQUIRED)

set(here ${CMAKE_CURRENT_SOURCE_DIR})
set(cpu -mcpu=cortex-m4 -mthumb)
# No C++ library is linked. From the C library come only memcpy, setjmp and their like.
set(link ${ARM_CXX} ${cpu} -nostdlib -Wl,--gc-sections)
set(libraries -lc -lgcc)
include(../codegen/symbols.cmake)

function(add_image path optimisation)
  set(objects)
  foreach(unit board main probes)
    set(object ${unit}_${path}.o)
    add_custom_command(OUTPUT ${object} DEPENDS ${unit}.cpp DEPFILE ${object}.d VERBATIM
      COMMAND ${ARM_CXX} ${cpu} -std=c++20 ${optimisation} -ffreestanding -fno-exceptions -fno-rtti
        -ffunction-sections -fdata-sections ${FOLDSORT_WARNINGS} -Wno-psabi
        -I${PROJECT_SOURCE_DIR}/include -I${PROJECT_SOURCE_DIR}
        -MD -MF ${object}.d -c ${here}/${unit}.cpp -o ${object})
    list(APPEND objects ${object})
  endforeach()
  add_custom_command(OUTPUT ${path}.elf DEPENDS ${objects} board.ld VERBATIM
    COMMAND ${link} -T ${here}/board.ld ${objects} ${libraries} -o ${path}.elf)

  add_test(NAME firmware.${path}.runs
    COMMAND ${QEMU} -M mps2-an386 -nographic -nic none -semihosting -kernel ${path}.elf)
  set_tests_properties(firmware.${path}.runs PROPERTIES TIMEOUT 120)
  add_test(NAME firmware.${path}.has_no_heap
    COMMAND ${CMAKE_COMMAND} -DNM=${ARM_NM} -DFILE=${path}.elf -DPRESENT=stable_sort_rows
      "-DABSENT=${HEAP_OR_EXCEPTIONS}" -P ${here}/../codegen/check_symbols.cmake)
endfunction()

add_image(size -Os)
add_image(speed -O2)
add_custom_target(firmware ALL DEPENDS size.elf speed.elf)

# Links one function of probes.cpp with all that it needs, and nothing else.
function(add_flash_limit probe bytes)
  set(command ${link} -Wl,--entry=${probe},--require-defined=${probe} probes_size.o ${libraries}
    -o ${probe}.elf)
  add_test(NAME firmware.flash.${probe}
    COMMAND ${CMAKE_COMMAND} "-DLINK=${command}" -DSIZE=${ARM_SIZE} -DFILE=${probe}.elf
      -DLIMIT=${bytes} -P ${here}/check_flash.cmake)
endfunction()

add_flash_limit(sort_rows 200)
add_flash_limit(stable_sort_rows 700)
add_flash_limit(sort_short_list 250)
add_flash_limit(stable_sort_tasks 400) # Two thirds of it compare floats in software.
