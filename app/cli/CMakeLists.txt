file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(stepbound-cli ${sources})
target_link_libraries(stepbound-cli PRIVATE stepbound_io)
