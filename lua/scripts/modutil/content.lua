-- What a mod adds to the game: actions, characters and replicas.

local function add_action(modname, id, label, fn)
    local action = id
    if not Action.is_instance(id) then
        if type(id) ~= "string" or type(label) ~= "string" or type(fn) ~= "function" then
            error("AddAction takes an Action, or an id, a label and a function", 3)
        end
        action = Action()
        action.id, action.str, action.fn = id, label, fn
    end
    local ids, by_code = ACTION_MOD_IDS[modname] or {}, MOD_ACTIONS_BY_ACTION_CODE[modname] or {}
    ACTION_MOD_IDS[modname], MOD_ACTIONS_BY_ACTION_CODE[modname] = ids, by_code
    action.mod_name, action.code = modname, #ids + 1
    ids[action.code], by_code[action.code] = action.id, action
    ACTIONS[action.id], STRINGS.ACTIONS[action.id] = action, action.str
    return action
end

local function add_character(name, gender, modes)
    gender = (gender or "NEUTRAL"):upper()
    CHARACTER_GENDERS[gender] = CHARACTER_GENDERS[gender] or {}
    table.insert(CHARACTER_GENDERS[gender], name)
    table.insert(MODCHARACTERLIST, name)
    MODCHARACTERMODES[name] = modes
end

local function remove_character(name)
    if table.contains(DST_CHARACTERLIST, name) and not table.contains(MODCHARACTEREXCEPTIONS_DST, name) then
        table.insert(MODCHARACTEREXCEPTIONS_DST, name)
    end
end

return function(env)
    local modname = env.modname
    env.Prefab, env.Asset = Prefab, Asset
    env.AddModCharacter, env.RemoveDefaultCharacter = add_character, remove_character
    env.AddReplicableComponent = AddReplicableComponent

    function env.GetModConfigData(name)
        return GetModConfigData(name, modname)
    end

    function env.AddAction(id, label, fn)
        local action = add_action(modname, id, label, fn)
        return action
    end

    function env.AddComponentAction(actiontype, component, fn)
        AddComponentAction(actiontype, component, fn, modname)
    end
end
