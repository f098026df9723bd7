---Sums the tints that several sources put on an entity.
---@class ColourAdder
local ColourAdder = Class(function(self, inst)
    self.inst = inst
    self.colourstack, self.children = {}, {}
end)

---@return number r, number g, number b, number a
function ColourAdder:GetCurrentColour()
    local sum = { 0, 0, 0, 0 }
    for _, colour in orderedPairs(self.colourstack) do
        for channel = 1, 4 do
            sum[channel] = math.min(1, sum[channel] + colour[channel])
        end
    end
    return unpack(sum)
end

local function apply(self)
    for _, inst in ipairs(JoinArrays({ self.inst }, self.children)) do
        if inst:IsValid() then
            inst.AnimState:SetAddColour(self:GetCurrentColour())
        end
    end
end

function ColourAdder:PushColour(source, r, g, b, a)
    self.colourstack[source] = { r, g, b, a }
    apply(self)
end

function ColourAdder:PopColour(source)
    self.colourstack[source] = nil
    apply(self)
end

function ColourAdder:AttachChild(child)
    table.insert(self.children, child)
    apply(self)
end

function ColourAdder:DetachChild(child)
    table.removearrayvalue(self.children, child)
end

return ColourAdder
