-- The class of TheInput, which frontend.lua has already made.
return Input
