-- The skeleton of a simple prefab: the part that every machine builds, then the part that only the server does.

---@class PropSpec
---@field bank? string the prefab's name by default
---@field build? string the bank by default
---@field anim? string "idle" by default
---@field tags? string[]
---@field obstacle? number its radius
---@field inspectable? boolean true by default
---@field common? fun(inst: EntityScript) runs on clients too
---@field master? fun(inst: EntityScript) runs on the server only

---@param name string
---@param spec PropSpec
---@return table # a Prefab
return function(name, spec)
    return Prefab(name, function()
        local inst = CreateEntity()
        for _, part in ipairs({ "AddTransform", "AddAnimState", "AddSoundEmitter", "AddNetwork" }) do
            inst.entity[part](inst.entity)
        end
        inst.AnimState:SetBank(spec.bank or name)
        inst.AnimState:SetBuild(spec.build or spec.bank or name)
        inst.AnimState:PlayAnimation(spec.anim or "idle")
        if spec.obstacle then
            MakeObstaclePhysics(inst, spec.obstacle)
        end
        for _, tag in ipairs(spec.tags or {}) do
            inst:AddTag(tag)
        end
        if spec.common then
            spec.common(inst)
        end
        inst.entity:SetPristine()

        if TheWorld.ismastersim then
            if spec.inspectable ~= false then
                inst:AddComponent("inspectable")
            end
            if spec.master then
                spec.master(inst)
            end
        end
        return inst
    end)
end
