-- The helpers that prefabs call to get a standard set of components.
require("standardcomponents/physics")
require("standardcomponents/elements")
require("standardcomponents/haunting")
require("standardcomponents/items")
