-- The topic that a player speaks of on each event.
local REMARKS = {
    attackedbygrue = "ANNOUNCE_CHARLIE_ATTACK",
    inventoryfull = "ANNOUNCE_INV_FULL",
    startfreezing = "ANNOUNCE_COLD",
    startoverheating = "ANNOUNCE_HOT",
    torchranout = "ANNOUNCE_TORCH_OUT",
}

---Has a player remark on what happens, where the character has a line for it.
---@class Wisecracker
return Class(function(self, inst)
    self.inst = inst
    for event, topic in pairs(REMARKS) do
        inst:ListenForEvent(event, function()
            inst.components.talker:Say(GetString(inst, topic, nil, true))
        end)
    end
    inst:ListenForEvent("actionfailed", function(_, data)
        inst.components.talker:Say(GetActionFailString(inst, data.action.action.id, data.reason))
    end)
end)
