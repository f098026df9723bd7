require("prefabs/world")

return MakeWorld("cave", nil, nil, nil, nil, { "cave" })
