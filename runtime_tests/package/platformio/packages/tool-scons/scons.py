"""Stands in for the SCons that PlatformIO would download, by running the one installed with it."""

import runpy

runpy.run_module("SCons", run_name="__main__")
