-- Branches that many brains share. Each function returns a node, or answers a question about an entity.
local BrainCommon = {}

for _, part in ipairs({ "panic", "saltlick", "assist", "pickups" }) do
    for name, value in pairs(require("brains/common/" .. part)) do
        BrainCommon[name] = value
    end
end

return BrainCommon
