"""Builds a PlatformIO project with the host's g++."""

# SCons ships no types.
# mypy: disable-error-code="import"

from SCons.Script import Default, DefaultEnvironment

environment = DefaultEnvironment()
environment.Tool("gcc")
environment.Tool("g++")
# A board's framework names an old standard after the user's flags. CCFLAGS has that place too.
environment.Append(CCFLAGS=["-std=gnu++11", "-Os", "-fno-exceptions", "-fno-rtti"])
Default(environment.BuildProgram())
