hsr_python_tests(cli)
hsr_long_tests(cli/lessons)
