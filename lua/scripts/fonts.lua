-- The game names its fonts here. The library has them in constants/display.lua, which is already loaded.
return true
