# Somebody else's project, which .ci/check-install builds in both ways.
cmake_minimum_required(VERSION 3.22)
project(Consumer CXX)

if(STEPBOUND_URL)
    include(FetchContent)
    FetchContent_Declare(Stepbound GIT_REPOSITORY ${STEPBOUND_URL} GIT_TAG main)
    FetchContent_MakeAvailable(Stepbound)
else()
    find_package(Stepbound 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp released.cpp)
target_link_libraries(consumer PRIVATE Stepbound::core)
