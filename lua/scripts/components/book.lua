---A spell that is cast by reading.
---@class Book
local Book = Class(function(self, inst)
    self.inst = inst
end)

require("util/setters")(Book, {
    SetFx = "fx",
    SetOnPeruse = "onperuse",
    SetOnRead = "onread",
    SetPeruseSanity = "peruse_sanity",
    SetReadSanity = "read_sanity",
})

function Book:ConsumeUse()
    if self.inst.components.finiteuses then
        self.inst.components.finiteuses:Use(1)
    end
end

local function open(self, reader, effect, sanity)
    local success, reason = true, nil
    if effect then
        success, reason = effect(self.inst, reader)
    end
    if success then
        self:ConsumeUse()
        if sanity and reader.components.sanity then
            reader.components.sanity:DoDelta(sanity * reader.components.reader:GetSanityPenaltyMultiplier())
        end
    end
    return success, reason
end

function Book:OnRead(reader)
    return open(self, reader, self.onread, self.read_sanity)
end

function Book:OnPeruse(reader)
    return open(self, reader, self.onperuse, self.peruse_sanity)
end

return Book
