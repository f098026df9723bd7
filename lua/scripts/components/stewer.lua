local cooking = require("cooking")
local gaps = require("util/gaps")
local upkeep = require("components/shared/upkeep")

local function show_readiness(inst)
    local container = inst.components.container
    inst:AddOrRemoveTag("readytocook", container and container:IsFull() and not container:IsOpen())
end

local CONTAINER_EVENTS = { "itemget", "itemlose", "onopen", "onclose" }

---A pot. It turns a full container into a dish, which then waits to be taken until it spoils.
---@class Stewer
---@field onspoil fun(inst: EntityScript)? It is for this to make `product` the `spoiledproduct`.
---@field product_spoilage number? How fresh the dish is when it is done.
local Stewer = Class(function(self, inst)
    self.inst = inst
    self.cooktimemult, self.spoiledproduct = 1, "spoiled_food"
    inst:AddTag("stewer")
    for _, event in ipairs(CONTAINER_EVENTS) do
        inst:ListenForEvent(event, show_readiness)
    end
end, nil, { done = require("util/settag")("donecooking") })

local function time_left(self)
    return self.targettime and self.targettime - GetTime() or 0
end

local function stop_waiting(self)
    upkeep.cancel(self, "task")
    self.targettime = nil
end

local function set_locked(self, locked)
    if self.inst.components.container then
        self.inst.components.container.canbeopened = not locked
    end
end

local wait

local function on_due(inst, self)
    stop_waiting(self)
    if self.done then
        self.spoiltime = nil
        upkeep.call(self.onspoil, inst)
        return
    end
    upkeep.call(self.ondonecooking, inst)
    local perishtime = (self:GetRecipeForProduct() or {}).perishtime or 0
    self.done = true
    if perishtime > 0 then
        self.spoiltime = perishtime * self.product_spoilage
        wait(self, self.spoiltime)
    end
end

function wait(self, seconds)
    stop_waiting(self)
    self.task, self.targettime = self.inst:DoTaskInTime(seconds, on_due, self), GetTime() + seconds
end

---@return boolean?
function Stewer:IsDone()
    return self.done
end

---@return boolean
function Stewer:IsCooking()
    return not self.done and self.targettime ~= nil
end

---@return boolean?
function Stewer:IsSpoiling()
    return self.done and self.targettime ~= nil
end

---@return number seconds
function Stewer:GetTimeToCook()
    return self.done and 0 or time_left(self)
end

---@return number seconds
function Stewer:GetTimeToSpoil()
    return self.done and time_left(self) or 0
end

---@return boolean
function Stewer:CanCook()
    return self.inst.components.container ~= nil and self.inst.components.container:IsFull()
end

---@return table?
function Stewer:GetRecipeForProduct()
    return self.product and cooking.GetRecipe(self.inst.prefab, self.product)
end

---Cooking makes up half of what the ingredients have lost.
local function freshness_of(items)
    local lost, count = 0, 0
    for _, item in ipairs(items) do
        if item.components.perishable then
            lost, count = lost + 1 - item.components.perishable:GetPercent(), count + 1
        end
    end
    return 1 - lost / math.max(count, 1) / 2
end

function Stewer:StartCooking(doer)
    local container = self.inst.components.container
    if self.targettime or not container then
        return
    end
    local items, names = require("components/shared/slots").list(container.slots), {}
    for place, item in ipairs(items) do
        names[place] = item.prefab
    end
    local dish, cooktime = cooking.CalculateRecipe(self.inst.prefab, names)
    if not dish then
        error(gaps.describe("a dish of " .. table.concat(names, ", ")), 2)
    end
    self.done, self.spoiltime, self.chef_id, self.ingredient_prefabs = nil, nil, doer and doer.userid, names
    upkeep.call(self.onstartcooking, self.inst)
    self.product, self.product_spoilage = dish, freshness_of(items)
    wait(self, TUNING.BASE_COOK_TIME * cooktime * self.cooktimemult)
    container:Close()
    container:DestroyContents()
    set_locked(self, true)
end

local function empty(self)
    stop_waiting(self)
    self.product, self.product_spoilage, self.spoiltime, self.done = nil, nil, nil, nil
end

---@param reason string? For "fire", the dish falls out.
function Stewer:StopCooking(reason)
    if self.product and reason == "fire" then
        upkeep.deliver(SpawnPrefab(self.product), nil, self.inst)
    end
    empty(self)
end

---@return true? harvested
function Stewer:Harvest(harvester)
    if not self.done then
        return nil
    end
    upkeep.call(self.onharvest, self.inst)
    local dish, recipe = self.product and SpawnPrefab(self.product), self:GetRecipeForProduct()
    if dish then
        if recipe and (recipe.stacksize or 1) > 1 then
            dish.components.stackable:SetStackSize(recipe.stacksize)
        end
        if self.spoiltime and dish.components.perishable then
            dish.components.perishable:SetPercent(self.product_spoilage * time_left(self) / self.spoiltime)
        end
        upkeep.deliver(dish, harvester, self.inst)
    end
    empty(self)
    set_locked(self, false)
    return true
end

function Stewer:LongUpdate(dt)
    while self.targettime and dt >= time_left(self) do
        dt = dt - time_left(self)
        on_due(self.inst, self)
    end
    if self.targettime then
        wait(self, time_left(self) - dt)
    end
end

local SAVED = { "done", "product", "product_spoilage", "spoiltime", "chef_id", "ingredient_prefabs" }

function Stewer:OnSave()
    local data = { remainingtime = self.targettime and time_left(self) }
    for _, field in ipairs(SAVED) do
        data[field] = self[field]
    end
    return data
end

function Stewer:OnLoad(data)
    if not data.product then
        return
    end
    for _, field in ipairs(SAVED) do
        self[field] = data[field]
    end
    if data.remainingtime then
        wait(self, data.remainingtime)
    end
    upkeep.call(self[self.done and "oncontinuedone" or "oncontinuecooking"], self.inst)
    set_locked(self, true)
end

function Stewer:OnRemoveFromEntity()
    empty(self)
    self.inst:RemoveTag("stewer")
    self.inst:RemoveTag("readytocook")
    for _, event in ipairs(CONTAINER_EVENTS) do
        self.inst:RemoveEventCallback(event, show_readiness)
    end
end

return Stewer
