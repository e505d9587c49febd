# Always compiled, so that they stay correct; only Clang can link them.

add_library(reader_fuzzer OBJECT reader_fuzzer.cpp)
target_link_libraries(reader_fuzzer PUBLIC stepbound_io)
if(STEPBOUND_FUZZ)
    add_executable(stepbound-fuzz ../core/support/reader_check.cpp ../core/support/workbooks.cpp)
    target_link_libraries(stepbound-fuzz PRIVATE reader_fuzzer -fsanitize=fuzzer)
endif()

if(TARGET stepbound_app)
    add_library(lesson_fuzzer OBJECT lesson_fuzzer.cpp)
    target_link_libraries(lesson_fuzzer PUBLIC stepbound_app)
    if(STEPBOUND_FUZZ)
        add_executable(stepbound-fuzz-lessons $<TARGET_OBJECTS:lesson_fuzzer>)
        target_link_libraries(stepbound-fuzz-lessons PRIVATE stepbound_app -fsanitize=fuzzer)
    endif()
endif()
