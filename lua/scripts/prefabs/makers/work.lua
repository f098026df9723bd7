-- Making a prop give way to a tool.
local work = {}

---Adds a workable, and a lootdropper if there is none.
---@param inst EntityScript
---@param action table
---@param amount number
---@param onfinish fun(inst: EntityScript, worker: EntityScript)
---@param onwork? fun(inst: EntityScript, worker: EntityScript, workleft: number)
function work.allow(inst, action, amount, onfinish, onwork)
    for _, name in ipairs({ "lootdropper", "workable" }) do
        if not inst.components[name] then
            inst:AddComponent(name)
        end
    end
    local workable = inst.components.workable
    workable:SetWorkAction(action)
    workable:SetWorkLeft(amount)
    workable:SetOnFinishCallback(onfinish)
    workable:SetOnWorkCallback(onwork)
end

---The usual end of a worked prop: it drops its loot and is gone.
---@param inst EntityScript
function work.collapse(inst)
    inst.components.lootdropper:DropLoot()
    inst:Remove()
end

return work
