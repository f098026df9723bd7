-- Has a structure that is saved burnt, or in flames, load as a burnt shell.

local function on_save(inst, data)
    data.burnt = inst:HasOneOfTags({ "burnt", "fire" }) or nil
end

local function on_load(inst, data)
    if data and data.burnt then
        inst.components.burnable.onburnt(inst)
    end
end

---@param inst EntityScript
return function(inst)
    inst.OnSave, inst.OnLoad = on_save, on_load
end
