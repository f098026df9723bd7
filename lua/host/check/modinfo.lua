local modinfo = {}

---Runs a modinfo.lua with the little that the game gives it.
---@param path string
---@param folder string
---@return table fields everything that it set
function modinfo.fields(path, folder)
    local env = {
        folder_name = folder,
        locale = "en",
        ChooseTranslationTable = function(translations)
            return translations.en or translations[1]
        end,
    }
    setfenv(assert(loadfile(path)), env)()
    return env
end

return modinfo
