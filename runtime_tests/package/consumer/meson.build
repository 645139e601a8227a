project('consumer', 'cpp', default_options: ['cpp_std=c++20'])

if import('fs').is_dir('subprojects')
  foldsort = import('cmake').subproject('foldsort').dependency('foldsort')
else
  foldsort = dependency('foldsort', version: '>=1.1')
endif

test('consumer', executable('consumer', 'table.cpp', dependencies: foldsort))
