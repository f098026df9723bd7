---Lets a character read books. An aspiring bookworm only peruses them.
---@class Reader
local Reader = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("reader")
end)

require("util/setters")(Reader, {
    SetAspiringBookworm = "aspiring_bookworm",
    SetOnReadFn = "onread",
    SetSanityPenaltyMultiplier = "sanity_mult",
})

function Reader:OnRemoveFromEntity()
    self.inst:RemoveTag("reader")
end

---@return number
function Reader:GetSanityPenaltyMultiplier()
    return self.sanity_mult or 1
end

---@return boolean success
---@return string? reason
function Reader:Read(book)
    if self.aspiring_bookworm then
        return book.components.book:OnPeruse(self.inst)
    end
    local success, reason = book.components.book:OnRead(self.inst)
    if success and self.onread then
        self.onread(self.inst, book)
    end
    return success, reason
end

return Reader
