-- How fast something spoils where it is: 1 is its nominal rate.

local function storage_rate(item, holder)
    local preserver = holder.components.preserver
    if preserver then
        return preserver:GetPerishRateMultiplier(item) or 1
    elseif holder:HasTag("fridge") then
        local keeps_frozen = item:HasTag("frozen") and not holder:HasTag("nocool") and not holder:HasTag("lowcool")
        return keeps_frozen and TUNING.PERISH_COLD_FROZEN_MULT or TUNING.PERISH_FRIDGE_MULT
    elseif holder:HasTag("foodpreserver") then
        return TUNING.PERISH_FOOD_PRESERVER_MULT
    elseif holder:HasTag("cage") and item:HasTag("small_livestock") then
        return TUNING.PERISH_CAGE_MULT
    end
    return holder:HasTag("spoiler") and TUNING.PERISH_GROUND_MULT or 1
end

local function climate_rate(perishable)
    local temperature = TheWorld.state.temperature
    if temperature < 0 then
        local stays_frozen = perishable.inst:HasTag("frozen") and not perishable.frozenfiremult
        return stays_frozen and TUNING.PERISH_COLD_FROZEN_MULT or TUNING.PERISH_WINTER_MULT
    end
    return temperature > TUNING.OVERHEAT_TEMP and TUNING.PERISH_SUMMER_MULT or 1
end

---@param perishable Perishable
---@return number
return function(perishable)
    local item = perishable.inst
    local holder = item.components.inventoryitem and item.components.inventoryitem.owner
    return (holder and storage_rate(item, holder) or TUNING.PERISH_GROUND_MULT)
        * climate_rate(perishable)
        * (item:GetIsWet() and not perishable.ignorewentness and TUNING.PERISH_WET_MULT or 1)
        * (perishable.frozenfiremult and TUNING.PERISH_FROZEN_FIRE_MULT or 1)
        * perishable.localPerishMultiplyer
        * TUNING.PERISH_GLOBAL_MULT
end
