-- The game's one-shot effects, as a server has them: a place that clients draw something at, gone a second later.
local LIFETIME = 1

local function build()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddNetwork()
    inst:AddTag("FX")
    inst.entity:SetPristine()
    if TheWorld.ismastersim then
        inst.persists = false
        inst:DoTaskInTime(LIFETIME, inst.Remove)
    end
    return inst
end

---@param name string
---@return Prefab
return function(name)
    return Prefab(name, build)
end
