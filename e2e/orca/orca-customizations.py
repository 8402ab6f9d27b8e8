import orca.debug
import orca.settings

# The specs read the log while Orca runs.
orca.debug.debugFile.reconfigure(line_buffering=True)

# Orca logs its speech without a synthesizer too, and would start one that outlives it.
orca.settings.speechServerFactory = "none"
orca.settings.speechFactoryModules = []
orca.settings.enableSound = False

# Neither is speech about the picker.
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
