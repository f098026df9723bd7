local upkeep = require("components/shared/upkeep")

---Lets a character read books. An aspiring bookworm only peruses them.
---@class Reader
local Reader = Class(function(self, inst)
    self.inst = inst
    upkeep.own_tags(self, { "reader" })
end)

require("util/setters")(Reader, {
    SetAspiringBookworm = "aspiring_bookworm",
    SetOnReadFn = "onread",
    SetSanityPenaltyMultiplier = "sanity_mult",
})

function Reader:OnRemoveFromEntity()
    upkeep.own_tags(self, {})
end

---@return number
function Reader:GetSanityPenaltyMultiplier()
    return self.sanity_mult or 1
end

---@return boolean success
---@return string? reason
function Reader:Read(book)
    local pages, skimming = book.components.book, self.aspiring_bookworm
    local worked, why_not = pages[skimming and "OnPeruse" or "OnRead"](pages, self.inst)
    upkeep.call(worked and not skimming and self.onread, self.inst, book)
    return worked, why_not
end

return Reader
