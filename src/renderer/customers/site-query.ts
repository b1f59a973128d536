import { reactive, watch } from 'vue'
import { projectEpoch } from '../store'
import type { SiteQuery } from './site-rows'

const EVERYONE: SiteQuery = { search: '', filter: 'all', sort: null }

/** It outlives a look at another tab, but not the project. */
export const siteQuery = reactive({ ...EVERYONE })

watch(projectEpoch, () => Object.assign(siteQuery, EVERYONE))
