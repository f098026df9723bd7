local call = require("components/shared/upkeep").call

local DROP_SPEED, DROP_LIFT = 2, 4

---Something that can be carried.
---@class InventoryItem
---@field owner EntityScript? The character or container that holds it.
local InventoryItem = Class(function(self, inst)
    self.inst = inst
    self.canbepickedup, self.cangoincontainer, self.trappable, self.isnew = true, true, true, true
    self.canbepickedupalive, self.canonlygoinpocket, self.keepondeath = false, false, false
    self.nobounce, self.sinks, self.is_landed, self.pushlandedevents = false, false, false, true
    inst:ListenForEvent("stacksizechange", function(_, data)
        if self.owner then
            self.owner:PushEvent("stacksizechange", MergeMaps(data, { item = inst }))
        end
    end)
end)

require("util/include")(InventoryItem, "components/inventoryitem/wetness")

require("util/setters")(InventoryItem, {
    SetOnActiveItemFn = "onactiveitemfn",
    SetOnDroppedFn = "ondropfn",
    SetOnPickupFn = "onpickupfn",
    SetOnPutInInventoryFn = "onputininventoryfn",
    SetOwner = "owner",
    SetSinks = "sinks",
})

function InventoryItem:ClearOwner()
    self.owner = nil
end

---@return boolean
function InventoryItem:IsHeld()
    return self.owner ~= nil
end

---@return boolean
function InventoryItem:IsHeldBy(holder)
    return self.owner == holder
end

---@return EntityScript? owner Whoever holds the outermost container; nobody, for a backpack on the ground.
function InventoryItem:GetGrandOwner()
    local carried = self.owner and self.owner.components.inventoryitem
    if carried then
        return carried:GetGrandOwner()
    end
    return self.owner
end

---@return Inventory|Container|nil
function InventoryItem:GetContainer()
    return self.owner and (self.owner.components.inventory or self.owner.components.container)
end

---@return integer?
function InventoryItem:GetSlotNum()
    local holder = self:GetContainer()
    return holder and holder:GetItemSlot(self.inst)
end

---@return boolean
function InventoryItem:IsSheltered()
    local inventory = self.owner and self.owner.components.inventory
    return self.owner ~= nil and (inventory == nil or inventory:IsWaterproof())
end

local function tell_contents(self, event, data)
    local container = self.inst.components.container
    if container then
        container:ForEachItem(self.inst.PushEvent, event, data)
    end
end

---@param owner EntityScript
function InventoryItem:OnPutInInventory(owner)
    local inst = self.inst
    self:SetOwner(owner)
    owner:AddChild(inst)
    inst:RemoveFromScene()
    inst.Transform:SetPosition(0, 0, 0)
    self:SetLanded(false)
    call(self.onputininventoryfn, inst, owner)
    inst:PushEvent("onputininventory", owner)
    tell_contents(self, "onownerputininventory", owner)
end

---Puts the item back in the world, where its owner stands.
function InventoryItem:OnRemoved()
    local inst, owner = self.inst, self.owner
    if owner then
        local x, y, z = owner.Transform:GetWorldPosition()
        owner:RemoveChild(inst)
        inst.Transform:SetPosition(x, y, z)
    end
    self:ClearOwner()
    inst:ReturnToScene()
end

---@param randomdir boolean? Toss it, instead of letting it fall.
---@param speedmult number?
function InventoryItem:OnDropped(randomdir, speedmult)
    local inst = self.inst
    if not inst:IsValid() then
        return
    end
    local x, y, z = (self.owner or inst).Transform:GetWorldPosition()
    self:OnRemoved()
    self:DoDropPhysics(x, y, z, randomdir, speedmult)
    call(self.ondropfn, inst)
    inst:PushEvent("ondropped")
    tell_contents(self, "onownerdropped")
    if inst.components.propagator then
        inst.components.propagator:Delay(5)
    end
end

local function settle(_, self)
    self.landingtask = nil
    self:SetLanded(true)
end

function InventoryItem:DoDropPhysics(x, y, z, randomdir, speedmult)
    local inst = self.inst
    self:SetLanded(false, true)
    if not inst.Physics then
        inst.Transform:SetPosition(x, y, z)
        return
    end
    local speed = randomdir and (DROP_SPEED + math.random()) * (speedmult or 1) or 0
    local angle = randomdir and math.random() * 2 * math.pi or 0
    inst.Physics:Teleport(x, y, z)
    inst.Physics:SetVel(speed * math.cos(angle), self.nobounce and 0 or DROP_LIFT, -speed * math.sin(angle))
end

---@param landed boolean
---@param soon boolean? It is in the air, and will land by itself.
function InventoryItem:SetLanded(landed, soon)
    require("components/shared/upkeep").cancel(self, "landingtask")
    if soon and not landed then
        self.landingtask = self.inst:DoTaskInTime(1, settle, self)
    end
    local changed = landed ~= self.is_landed
    self.is_landed = landed
    if changed and self.pushlandedevents then
        self.inst:PushEvent(landed and "on_landed" or "on_no_longer_landed")
    end
    if changed and landed then
        self:TryToSink()
    end
end

---@return boolean
function InventoryItem:ShouldSink()
    return self.sinks and not self:IsHeld() and self.inst:IsOnOcean()
end

function InventoryItem:TryToSink()
    if self:ShouldSink() then
        self.inst:DoTaskInTime(0, self.inst.Remove)
    end
end

---@return boolean? consumed The item dealt with itself, and must not be stored.
function InventoryItem:OnPickup(picker, src_pos)
    local inst, burnable = self.inst, self.inst.components.burnable
    self.isnew = self.isnew and not picker:HasTag("player")
    if burnable and burnable:IsSmoldering() then
        burnable:StopSmoldering()
        if picker.components.health then
            picker.components.health:DoFireDamage(TUNING.SMOTHER_DAMAGE, nil, true)
            picker:PushEvent("burnt")
        end
    end
    inst:PushEvent("onpickup", { owner = picker })
    return call(self.onpickupfn, inst, picker, src_pos)
end

---@param wholestack boolean? Otherwise one is split off.
---@param keepoverstacked boolean?
---@return EntityScript? removed
function InventoryItem:RemoveFromOwner(wholestack, keepoverstacked)
    local holder = self:GetContainer()
    return holder and holder:RemoveItem(self.inst, wholestack, nil, keepoverstacked)
end

function InventoryItem:OnRemoveEntity()
    self.vanishing = true
    self:RemoveFromOwner(true)
    TheWorld:PushEvent("forgetinventoryitem", self.inst)
end

---@param name string?
function InventoryItem:ChangeImageName(name)
    self.imagename = name
    self.inst:PushEvent("imagechange")
end

return InventoryItem
