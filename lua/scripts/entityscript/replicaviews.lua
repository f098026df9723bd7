-- Builds the replica class of a built-in component: every method of the component, and the replica's own readers.

local function field(key)
    return function(component)
        return component[key]
    end
end

local function flag(key)
    return function(component)
        return component[key] == true
    end
end

local READERS = {
    combat = {
        GetTarget = field("target"),
        MinAttackPeriod = field("min_attack_period"),
        GetAttackRangeWithWeapon = function(combat)
            return combat:GetAttackRange()
        end,
    },
    container = {
        IsBusy = flag("busy"),
        GetItems = field("slots"),
        GetWidget = field("widget"),
        CanBeOpened = flag("canbeopened"),
    },
    equippable = { EquipSlot = field("equipslot") },
    follower = { GetLeader = field("leader") },
    health = { GetCurrent = field("currenthealth"), Max = field("maxhealth"), GetPenaltyPercent = field("penalty") },
    hunger = { GetCurrent = field("current"), Max = field("max") },
    inventory = { GetItems = field("itemslots"), GetEquips = field("equipslots") },
    sanity = { GetCurrent = field("current"), Max = field("max") },
    stackable = { MaxSize = field("maxsize") },
    inventoryitem = {
        CanBePickedUp = flag("canbepickedup"),
        CanGoInContainer = flag("cangoincontainer"),
        CanOnlyGoInPocket = flag("canonlygoinpocket"),
        GetImage = function(item)
            return (item.imagename or item.inst.prefab) .. ".tex"
        end,
        GetAtlas = function(item)
            return item.atlasname and resolvefilepath(item.atlasname)
                or GetInventoryItemAtlas(item.inst.replica.inventoryitem:GetImage())
        end,
        IsGrandOwner = function(item, owner)
            return item:GetGrandOwner() == owner
        end,
        DeploySpacingRadius = function(item)
            local deployable = item.inst.components.deployable
            return deployable and deployable:DeploySpacingRadius() or 0
        end,
        IsWeapon = function(item)
            return item.inst.components.weapon ~= nil
        end,
    },
}

---@param name string
---@return table class
return function(name)
    local View = Class(function(self, inst)
        self.inst = inst
    end)

    for method, reader in pairs(READERS[name] or {}) do
        View[method] = function(self, ...)
            return reader(self.inst.components[name], ...)
        end
    end

    -- Mods hook the replicas of components that we lack as well; such a view is simply never made.
    local path = "components/" .. name
    for method, member in pairs(require("util/modules").exists(path) and require(path) or {}) do
        if type(member) == "function" and View[method] == nil and method:find("^%u") and not method:find("^On%u") then
            View[method] = function(self, ...)
                local component = self.inst.components[name]
                return component[method](component, ...)
            end
        end
    end
    return View
end
