cmake_minimum_required(VERSION 3.25)
project(CheckColumns LANGUAGES CXX)

find_package(Prumo 1.0 REQUIRED)
add_executable(check_columns check_columns.cpp)
target_link_libraries(check_columns PRIVATE Prumo::api)
