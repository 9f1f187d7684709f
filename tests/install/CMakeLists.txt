# It builds a clone of its own with no sanitizers, so a sanitized run would only repeat it.
if(NOT HSR_SANITIZE)
    hsr_python_tests(install)
    hsr_slow_tests(install/install)
    hsr_long_tests(install/install)
endif()
