---Records the glows that sources put on an entity. Nothing is drawn.
---@class Bloomer
local Bloomer = Class(function(self, inst)
    self.inst = inst
    self.bloomstack, self.children = {}, {}
end)

function Bloomer:PushBloom(source, fx, priority)
    self.bloomstack[source] = { fx = fx, priority = priority or 0 }
end

function Bloomer:PopBloom(source)
    self.bloomstack[source] = nil
end

---@return string? fx The one of highest priority.
function Bloomer:GetCurrentFX()
    local best
    for _, bloom in orderedPairs(self.bloomstack) do
        best = (best == nil or bloom.priority >= best.priority) and bloom or best
    end
    return best and best.fx
end

function Bloomer:AttachChild(child)
    self.children[child] = true
end

function Bloomer:DetachChild(child)
    self.children[child] = nil
end

return Bloomer
