local call = require("components/shared/upkeep").call

---A parcel. It keeps items as save records, so they do not age, and spawns them again when it is opened.
---@class Unwrappable
local Unwrappable = Class(function(self, inst)
    self.inst = inst
    self.canbeunwrapped = true
end, nil, { canbeunwrapped = require("util/settag")("unwrappable") })

require("util/setters")(Unwrappable, { SetOnUnwrappedFn = "onunwrappedfn", SetOnWrappedFn = "onwrappedfn" })

---@param items (EntityScript|string)[] Entities, which the caller then removes, or names of prefabs.
function Unwrappable:WrapItems(items, doer)
    if not items[1] then
        return
    end
    self.itemdata = {}
    for place, item in ipairs(items) do
        local made = type(item) == "string" and SpawnPrefab(item)
        self.itemdata[place] = (made or item):GetSaveRecord()
        if made then
            made:Remove()
        end
    end
    call(self.onwrappedfn, self.inst, #items, doer)
end

function Unwrappable:Unwrap(doer)
    local pos, records = self.inst:GetPosition(), self.itemdata or {}
    pos.y, self.itemdata = 0, nil
    for _, record in ipairs(records) do
        local item = SpawnSaveRecord(record)
        if item then
            item.Transform:SetPosition(pos:Get())
            if item.components.inventoryitem then
                item.components.inventoryitem:OnDropped(true, 0.5)
            end
        end
    end
    self.inst:PushEvent("unwrapped", { doer = doer })
    call(self.onunwrappedfn, self.inst, pos, doer)
end

function Unwrappable:OnSave()
    return self.itemdata and { items = self.itemdata }
end

function Unwrappable:OnLoad(data)
    self.itemdata = data.items
    call(data.items and self.onwrappedfn, self.inst, #(data.items or {}))
end

return Unwrappable
